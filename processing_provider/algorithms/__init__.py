"""One file, or one folder, for each tool. The provider offers every tool that it finds here."""
