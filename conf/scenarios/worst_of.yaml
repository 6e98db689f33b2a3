# Several laws at once: the portfolio minimises its worst shortfall over them.
name: worst_of
laws: [normal, student_t, bootstrap]  # names, or with keys: [normal,{name:student_t,dof:3,count:20000}]
# Example: scenarios.laws=[{name:normal,count:200},{name:bootstrap,count:200}]
