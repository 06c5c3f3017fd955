"""Where geodesics meet: `paths` for lines as they are drawn, `endless` for whole geodesics and bearings."""
