<!-- Always mounted: print, export-pdf, export and copy-chart. -->
