"""Saves a workbook through openpyxl, as it is or with a translator's work and habits.

Usage: edit-sheet.py SOURCE DESTINATION [WORKBOOK_WITH_TRANSLATIONS]
"""
import sys

from openpyxl import load_workbook

source, destination, *filled = sys.argv[1:]
workbook = load_workbook(source)
if filled:
    sheet = workbook.active
    rows = load_workbook(filled[0]).active.iter_rows(values_only=True)
    text_by_id = {row[-1]: row[1] for row in rows}
    for row in sheet.iter_rows():
        row[1].value = text_by_id[row[-1].value]
        row[1].data_type = "s"
    sheet.insert_cols(2)
    sheet.insert_rows(1, 2)
    sheet["A1"] = "Translation for the spring release"
    sheet["B3"] = "Words"
workbook.save(destination)
