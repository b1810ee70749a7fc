<!-- The inspector's Data tab. -->
