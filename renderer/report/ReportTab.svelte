<!-- The Report tab. -->
