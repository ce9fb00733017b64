package cz.vzpk.bench.report;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum ReportText implements Message {
  RANGE("{0} to {1}"),
  NEVER("never"),
  PIN_RANGE("{0} from {1} to {2}"),
  FAILURE("Line {0}, at {1} s: expected {2}, but it was {3}."),
  PASSED("passed"),
  FAILED("FAILED"),
  NOT_RUN("not run"),
  VERDICT("Verdict"),
  ALL_PASSED("PASSED"),
  SOME_FAILED("FAILED"),
  INCOMPLETE("INCOMPLETE: no verdict"),
  SUMMARY("{0} passed, {1} failed"),
  SUMMARY_NOT_RUN("{0}, {1} not run"),
  RESULT("Result"),
  SEE("See"),
  TABLE("Table"),
  CROSSING("Crossing"),
  CROSSING_IS("{0} {1}, kind {2}, km {3}"),
  WITH_FINGERPRINT("{0}, fingerprint {1}"),
  FINGERPRINT("Fingerprint of the table"),
  SOFTWARE("Software"),
  RUN("Run"),
  WHEN("Date and time"),
  SCOPE("Scope"),
  SIMULATED("The interlocking and the field equipment were simulated."),
  NO_APPROVAL("This record is no assessment under EN 50129 or EN 50716, and no approval."),
  SERIALS("Serial numbers"),
  INSTRUMENTS("Instruments, with serial number and calibration"),
  DEFECTS("Defects"),
  NO_DEFECTS("The test found none."),
  CASE_SAYS("Case {0}: {1}"),
  MORE_DEFECTS("The annex gives all {0} in full."),
  REMARKS("Remarks"),
  RESERVATIONS("Reservations"),
  RESERVATIONS_ARE(
      "Not exercised: {0}. Attempts that were repeated or broken off: {1}. The annex lists them."),
  SIGNATURES("Signatures"),
  NAME("Name"),
  DATE("Date"),
  SIGNATURE("Signature"),
  TESTED_BY("Tested by"),
  WITNESSED_BY("Witnessed by"),
  ACCEPTED_BY("Accepted by"),
  ANNEX("Annex: {0}"),
  GAPS("Not exercised"),
  EARLIER("Attempts that were repeated or broken off"),
  PROMPTS("Prompts and answers"),
  PROMPT("Prompt"),
  ANSWER("Answer"),
  YES("yes"),
  NO("no"),
  CLAUSES("Clauses covered"),
  CLAUSES_REMARK("A clause of TS 1/2018-Z that is not listed has no case in this run."),
  CLAUSE("Clause or rule"),
  CLAUSE_COLUMN("Clauses"),
  PASSED_COLUMN("Passed"),
  FAILED_COLUMN("Failed"),
  CASES("Cases"),
  CASE("Case"),
  NUMBER("No."),
  TIMES("Measured times"),
  TIME("Time"),
  TABLED("Tabled, s"),
  CRITERION("Criterion, s"),
  MEASURED("Measured, s"),
  CRITERIA_REMARK(
      "A warning must last t_L − t_r, since t_L includes the reaction time t_r. Another time"
          + " may be 1 s late, for the reaction, and 0.1 s early, for the measurement. It may be"
          + " earlier still where another row of the table, or the rise of barriers, comes into"
          + " it."),
  DIAGRAM("Timing diagram"),
  SINCE("{0} from {1} s"),
  UNWRITABLE("no report can be written here ({0})"),
  OTHER_FOLDER("Name another folder with --report"),
  WHY_NOT_RUN("Why cases were not run"),
  DEPART("DEPART"),
  ENTRY("ENTRY"),
  OUT_OF_BOUNDS("Measured {1} s for '{0}', against the criterion {2} s.");

  private final String english;

  ReportText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
