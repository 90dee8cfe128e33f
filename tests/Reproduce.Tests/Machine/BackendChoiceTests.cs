using Reproduce.Machine;

namespace Reproduce.Tests.Machine;

public class BackendChoiceTests : Sandbox
{
    [Fact]
    public void A_missing_MKL_is_one_line_with_the_remedy()
    {
        var errors = Tool(
                "distances",
                Write("g.edges", "a b"),
                "--method",
                "ct",
                "--backend",
                "mkl",
                "--backend-library",
                Write("libmkl_rt.so", "no library")
            )
            .Expect(2, "libmkl_rt.so", "conda-forge mkl")
            .Errors;
        Assert.Single(errors.Trim().Split('\n'));
    }

    [Fact]
    public void MathNet_is_recorded_with_its_provider_and_gives_the_same_results()
    {
        Run("mathnet", Write("e.yaml", Small), "--backend", "mathnet").Expect(0);
        var backend = RunJson("mathnet")["backend"]!;
        Assert.Equal(("mathnet", "provider Managed"), ((string?)backend["name"], (string?)backend["description"]));
        Run("managed", At("e.yaml")).Expect(0, "0 from the cache");
        Tool("compare", At("mathnet"), At("managed")).Expect(0, "backend", "No real difference");
    }

    [Theory]
    [InlineData("mkl")]
    [InlineData("openblas")]
    public void The_active_conda_prefix_gives_the_backend_and_the_same_results(string backend)
    {
        var prefix = Path.GetDirectoryName(Path.GetDirectoryName(Checkout.NativeLibrary(backend)));
        Finish(Start(RunArguments("native", Write("e.yaml", Small)), ("CONDA_PREFIX", prefix))).Expect(0, "0 from the cache");
        Assert.Equal(backend, (string?)RunJson("native")["backend"]!["name"]);
        Run("managed", At("e.yaml")).Expect(0, "0 from the cache");
        Tool("compare", At("native"), At("managed")).Expect(0, "backend", "No real difference");
    }

    [Theory]
    [InlineData("MKL_INTERFACE_LAYER", "ILP64")]
    [InlineData("MKL_THREADING_LAYER", "PGI")]
    public void Variables_meant_for_other_programs_do_not_reach_MKL(string variable, string value) =>
        Assert.DoesNotContain("Warning", Distances(MklWithout("nothing"), "auto", (variable, value)).Expect(0, "a,0,").Errors);

    [Fact]
    public void An_MKL_without_OpenMP_is_used_only_if_it_is_asked_for()
    {
        var prefix = MklWithout("omp");
        Distances(prefix, "auto").Expect(0, "no OpenMP runtime (libiomp5), so it is not used");
        Distances(prefix, "mkl").Expect(0, "each matrix has one core", "a,0,");
    }

    [Fact]
    public void An_MKL_that_would_end_the_process_is_never_loaded()
    {
        var prefix = MklWithout("libmkl_core");
        Distances(prefix, "auto").Expect(0, "fails when tried", "so it is not used", "a,0,");
        Distances(prefix, "mkl").Expect(2, "libmkl_core", "--backend managed");
    }

    [Theory]
    [InlineData("Library/bin/mkl_rt.3.dll")]
    [InlineData("lib/libmkl_rt.so.3")]
    [InlineData("lib/intel64/libmkl_rt.2.dylib")]
    public void A_prefix_is_searched_as_each_system_lays_it_out(string file)
    {
        Assert.Equal([Path.GetFullPath(Write($"prefix/{file}", ""))], NativeLibraries.At(At("prefix"), ["mkl"]));
        Assert.Contains(NativeLibraries.SystemNames("mkl"), name => name.Contains(".3"));
    }

    /// <summary>A prefix with MKL 2026's names only. Its main library is a copy, so that it looks for its parts there.</summary>
    private string MklWithout(string part)
    {
        var main = new FileInfo(Folders.RealPath(Checkout.NativeLibrary("mkl")));
        var folder = Directory.CreateDirectory(At("prefix/lib")).FullName;
        main.CopyTo(Path.Combine(folder, main.Name));
        foreach (var file in main.Directory!.GetFiles().Where(file => !file.Name.Contains(part) && !file.Name.Contains("mkl_rt")))
        {
            File.CreateSymbolicLink(Path.Combine(folder, file.Name), file.FullName);
        }

        return At("prefix");
    }

    private Outcome Distances(string prefix, string backend, params (string, string?)[] environment) =>
        Finish(
            Start(
                ["distances", Write("g.edges", "a b\nb c"), "--method", "ct", "--backend", backend],
                [("CONDA_PREFIX", prefix), .. environment]
            )
        );
}
