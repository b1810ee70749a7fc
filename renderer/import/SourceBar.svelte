<!-- Says when the workbook behind the chart has changed or gone. -->
