<!-- The plot of the chart in view. Fills its flex parent. -->
