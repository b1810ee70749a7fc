<!-- The inspector's Format tab. -->
