"""The parts of compare_release.py, in the order of its work.

files makes the synthetic inputs. home lists the commands that fill a home. questions, maps and upkeep list the cases,
in the types of case. running puts them to a jar, diffing compares two answers, and accepted holds the differences that
were made on purpose.
"""
