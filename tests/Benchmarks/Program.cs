using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;

switch (args)
{
    case ["inverse", var threads]:
        Measurements.Inverse(int.Parse(threads));
        break;
    case ["p-resistance"]:
        Measurements.PResistance();
        break;
    case ["free-energy", var nodes]:
        Measurements.FreeEnergy(int.Parse(nodes));
        break;
    case ["rsp-loop", .. var sizes]:
        Measurements.BatchAgainstLoop(sizes.Select(int.Parse));
        break;
    case ["reading"]:
        ReadingTimes.Measure();
        break;
    case ["seed-pairs", .. var folders]:
        SeedPairs.Measure(folders);
        break;
    default:
        BenchmarkSwitcher
            .FromTypes([typeof(Kernels)])
            .Run(args, DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)));
        break;
}
