<!-- The inspector's Target and sigma tab. -->
