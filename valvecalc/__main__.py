"""`python -m valvecalc`."""

from valvecalc.cli import main

if __name__ == "__main__":
    main()
