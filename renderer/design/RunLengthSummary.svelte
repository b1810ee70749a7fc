<!-- ARL₀ and the ARL at the design shift, beside k and h. -->
