import sys

from rocknorms.cli import main

sys.exit(main())
