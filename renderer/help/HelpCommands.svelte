<!-- Always mounted: help, verify and about. -->
