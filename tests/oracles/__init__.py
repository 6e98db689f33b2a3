"""Plain, slow formulations, as the papers state them. They share no code with the package."""
