using Reproduce.Machine;

namespace Reproduce.Tests.Machine;

/// <summary>Opening a file alone fails while another has it open, on every system, as replacing it does on Windows.</summary>
public class HeldFileTests : Sandbox
{
    [Fact]
    public void A_file_that_is_let_go_is_replaced()
    {
        using var viewer = File.OpenRead(Write("paper.pdf", "old"));
        var tries = 0;
        HeldFiles.WhenFree(At("paper.pdf"), () =>
        {
            if (++tries == 3)
            {
                viewer.Dispose();
            }

            Replace();
        });
        Assert.Equal((3, ""), (tries, Read("paper.pdf")));
    }

    [Fact]
    public void A_file_that_stays_open_is_named_with_the_remedy()
    {
        using var viewer = File.OpenRead(Write("paper.pdf", "old"));
        var error = Assert.Throws<IOException>(() => HeldFiles.WhenFree(At("paper.pdf"), Replace));
        Assert.Contains("paper.pdf cannot be replaced. If another program has it open, close it.", error.Message);
    }

    private void Replace() => File.Open(At("paper.pdf"), FileMode.Truncate, FileAccess.Write, FileShare.None).Dispose();
}
