using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CspNotebooks.Benchmarks;

if (args is ["instances", var folder, .. var filters])
{
    return Instances.Run(folder, filters);
}

if (args is ["peers" or "gecode", .. var models])
{
    return Race.Run(models, withOrTools: args[0] == "peers");
}

if (args is ["queens"])
{
    return MillionQueens.Run();
}

if (args is ["guards"])
{
    return await GuardCost.Run();
}

// In this process, so that no second build is needed.
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return 0;
