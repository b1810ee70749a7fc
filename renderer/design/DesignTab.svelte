<!-- The Design tab. -->
