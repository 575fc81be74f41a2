"""Prints a workbook as openpyxl reads it: each sheet's name, then each row's cells with their stored types."""
import sys
import warnings

import openpyxl

# It warns of a workbook that names no default style, which the format does not ask for.
warnings.simplefilter("ignore")
for sheet in openpyxl.load_workbook(sys.argv[1]):
    lines = [f"[{sheet.title}]"]
    for row in sheet.iter_rows():
        lines.append("|".join(
            "" if cell.value is None else f"{cell.data_type}:{cell.value}" for cell in row).rstrip("|"))
    sys.stdout.buffer.write(("\n".join(lines) + "\n").encode())
