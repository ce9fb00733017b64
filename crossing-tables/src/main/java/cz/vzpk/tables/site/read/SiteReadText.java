package cz.vzpk.tables.site.read;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SiteReadText implements Message {
  DOCS_SITE_MD_LISTS("docs/site.md lists the keys"),
  SITE_NO_TRACKS("the site has no tracks"),
  LIST_LEAST_ONE_UNDER("List at least one under 'tracks'"),
  NOT_SITE("this is not a site"),
  START_EXAMPLE_SITE("Start from an example site; {0}"),
  CROSSING_TABLE_NOT_SITE("this is a crossing table, not a site"),
  GIVE_VZPK_CHECK("Give it to 'vzpk check'"),
  RELEASE_READS_SITES_FORMAT("this release reads sites of format {0} only"),
  USE_NEWER_RELEASE("Use a newer release"),
  OVER_ENTRIES("{0} has over {1} entries"),
  SPLIT_SITE_TWO("Split the site in two"),
  SECTIONS_OVER_PIECES("the sections have over {0} pieces"),
  LACKS("{0} lacks '{1}'"),
  ADD_IT("Add it; {0}"),
  STANDS_TWICE("{0} stands twice"),
  GIVE_EACH_OWN_NAME("Give each its own 'name', and the number that they share as 'number'"),
  PASSING_LACKS_SPEED("passing {0} lacks 'speed'"),
  ADD_SPEED_TRAINS_ENTER("Add the speed at which trains enter it"),
  MAKES_SITE_OVER_KM("{0} makes the site over 200 km long"),
  CHECK_KM_SPLIT_SITE("Check its km, or split the site in two"),
  THERE_NO_TRACK("there is no track {0}"),
  NO_LENGTH("{0} has no length"),
  CORRECT_FROM_OR_TO("Correct 'from' or 'to'"),
  LIES_OFF_RUNS("{0} lies off {1}, which runs from {2}"),
  CORRECT_KM_TRACK("Correct the km or the track"),
  LIES_OFF_EVERY_TRACK("{0} lies off every track"),
  CORRECT_KM_LENGTHEN_TRACKS("Correct the km, or lengthen the tracks"),
  NEITHER_END_RUNS("{0} is at neither end of {1}, which runs from {2}"),
  LET_TRACK_BEGIN_END("Let the track begin or end at km {0}"),
  END_ALREADY("this end of {0} already has {1}"),
  KEEP_ONE("Keep one"),
  BRANCHES_ONTO_OWN_TRACK("{0} branches onto its own track"),
  NAME_OTHER_TRACK_BRANCH("Name the other track as 'branch'"),
  CLEARANCE_MARK_NOT_WITHIN(
      "the clearance mark of {0} is not within {1} m of its toe, on the side of its branch"),
  GIVE_TOE_KM_MARK("Give the toe as 'km' and the mark's km as 'clearance'"),
  LACKS_ROLE(" lacks 'role'"),
  HAS_A_ROLE(" has a 'role'"),
  GIVE_ROLE_MAIN_SIGNALS("Give a role to main signals, and to no others"),
  LACKS_MARKS("{0} lacks 'marks'"),
  ADD_NUMBER_TRIANGLES_STRIPES("Add the number of its triangles or stripes"),
  STANDING_DOES_NOT_LIE("'standing' does not lie before {0} on its track"),
  CORRECT_KM("Correct the km"),
  STANDS_SAME_PLACE("{0} stands in the same place as {1}"),
  KEEP_ONE_CORRECT_KM("Keep one, or correct the km, track or direction"),
  OVERLAPS("{0} overlaps {1}"),
  LET_ONE_END_WHERE("Let one end where the other begins"),
  ENDS_WHERE_BEGINS("{0} ends where {1} begins"),
  WRITE_THEM_ONE_TRACK(
      "Write them as one track; a marker's 'number' gives a track number that differs"),
  ENDS_KM_WITHIN_STATION("{0} ends at km {1} within a station, at no point or buffer stop"),
  ADD_POINT_BUFFER_STOP("Add the point or the buffer stop"),
  STANDS("{0} {1} stands {2}"),
  IN("in {0}"),
  OUTSIDE_EVERY_STATION("outside every station"),
  CORRECT_ROLE_KM_DIRECTION(
      "Correct its role, km or direction, or let the station reach from entry signal to entry"
          + " signal");

  private final String english;

  SiteReadText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
