<!-- The Data tab. -->
