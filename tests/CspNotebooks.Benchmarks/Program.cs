using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CspNotebooks.Benchmarks;

// The tables go into the docs, so they are the same in every country.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

switch (args)
{
    case ["instances", var folder, .. var words]:
        return Instances.Run(folder, new Filters(words));
    case ["peers" or "gecode", .. var words]:
        return Race.Run(new Filters(words), withOrTools: args[0] == "peers");
    case ["release", var path, "--rounds", var rounds, .. var words]:
        return BesideRelease.Run(path, new Filters(words), int.Parse(rounds, CultureInfo.InvariantCulture));
    case ["release", var path, .. var words]:
        return BesideRelease.Run(path, new Filters(words));
    case ["queens"]:
        return MillionQueens.Run();
    case ["guards"]:
        return await GuardCost.Run();
    default:
        // In this process, so that no second build is needed.
        IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
        return 0;
}
