<!-- The inspector's Scheme tab. -->
