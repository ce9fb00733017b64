package cz.vzpk.tables.sheet;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum SheetText implements Message {
  WORKBOOK_UNPACKS_OVER_MB("the workbook unpacks to over 50 MB or 1000 parts"),
  COPY_TABLE_ALONE_INTO("Copy the table alone into a new workbook"),
  QUOTED_CELL_DOES_NOT("a quoted cell does not end properly"),
  CLOSE_QUOTES_SAVE_FORM("Close its quotes, or save the form as XLSX"),
  WORKBOOK_OVER_SHEETS("the workbook has over 50 sheets"),
  NOT_XLSX_WORKBOOK_DAMAGED("this is not an XLSX workbook, or it is damaged"),
  OPEN_SPREADSHEET_SAVE_XLSX("Open it in a spreadsheet, and save it as XLSX"),
  CELL_HOLDS_OVER_CHARACTERS("a cell holds over 32,767 characters"),
  SHORTEN_CLOSE_QUOTES("Shorten it, or close its quotes"),
  FILE_HOLDS_OVER_CELLS("the file holds over 500,000 cells"),
  COPY_TABLE_ALONE_INTO_NEW("Copy the table alone into a new file");

  private final String english;

  SheetText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
