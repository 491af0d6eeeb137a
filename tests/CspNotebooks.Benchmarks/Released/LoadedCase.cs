using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// One of the <see cref="LectureCases"/>, in a second copy of this assembly that is bound to one build's library. So
/// two builds run in one process, and each case starts from code that no other has shaped.
/// </summary>
internal sealed class LoadedCase
{
    private static readonly TimeSpan ShortestLap = TimeSpan.FromSeconds(0.2);

    private readonly Func<string> run;

    public LoadedCase(Build build, string name)
    {
        Assembly copy = new BuildContext(build).LoadFromAssemblyPath(typeof(LectureCases).Assembly.Location);
        MethodInfo prepare = copy.GetType(typeof(LectureCases).FullName).GetMethod(nameof(LectureCases.Prepare));
        run = (Func<string>)prepare.Invoke(null, [name]);
    }

    /// <summary>The milliseconds of one run, as the mean of as many as fill a lap.</summary>
    public Reading Time()
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        int runs = 0;
        string outcome;
        do
        {
            outcome = run();
            runs++;
        } while (clock.Elapsed < ShortestLap);

        return new Reading(clock.Elapsed.TotalMilliseconds / runs, outcome);
    }

    private sealed class BuildContext(Build build) : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) =>
            name.Name == "CspNotebooks" ? LoadFromAssemblyPath(Path.Combine(build.Folder, "CspNotebooks.dll")) : null;
    }
}
