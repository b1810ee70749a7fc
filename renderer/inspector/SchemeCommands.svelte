<!-- Always mounted: save-scheme and apply-scheme. -->
