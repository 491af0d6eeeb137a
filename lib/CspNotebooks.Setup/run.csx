// Run by notebooks/setup.dib in a clone where nothing is compiled yet.
#load "CourseSetup.cs"
#load "LibraryBuild.cs"
#load "LibraryFiles.cs"

CourseSetup.Run();
