"""Nacre against the programs that receive its files. `./dev interop` runs this."""
