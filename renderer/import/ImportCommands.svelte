<!-- Always mounted: the import preview, cells pasted on the start screen, and refresh-data. -->
