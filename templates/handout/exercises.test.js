require('montegrade/jest').testExercises(__dirname);
