<!-- The Checks tab under the chart: assumptions and capability. -->
