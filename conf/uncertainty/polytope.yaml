# Linear limits on the means. With no faces: a box in standard errors whose errors partly cancel.
name: polytope
radius: 1.0  # scales a polytope over errors
faces: []    # [{weights:{A:1,B:-1},min:0,max:0.01},...]
over: means  # what the faces bound: means, errors or standard_errors
