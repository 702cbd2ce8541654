"""Programs that each run inside the installation of one receiver, and hand it files."""
