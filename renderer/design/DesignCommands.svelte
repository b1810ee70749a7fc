<!-- Always mounted: simulate-process and compare-start-up. -->
