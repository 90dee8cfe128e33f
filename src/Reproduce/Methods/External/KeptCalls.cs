using Reproduce.Machine;

namespace Reproduce.Methods.External;

/// <summary>
/// The results of a program's finished calls, kept until all the units that share them are done. A slow program may be called
/// once for each repeat. Neither the next variant nor a run that was killed meanwhile should have to repeat those calls.
/// </summary>
internal sealed class KeptCalls(string folder)
{
    /// <summary>Twenty larger results would strain the disk. It is a matrix of 2,800 nodes.</summary>
    private const int MostBytes = 64_000_000;

    /// <summary>Null if that call has not been made.</summary>
    public (double Seconds, byte[] Result)? Find(string call)
    {
        var bytes = File.Exists(PathOf(call)) ? File.ReadAllBytes(PathOf(call)) : null;
        return bytes is null ? null : (BitConverter.ToDouble(bytes), bytes[sizeof(double)..]);
    }

    public void Keep(string call, double seconds, byte[] result)
    {
        if (result.Length <= MostBytes)
        {
            AtomicFile.Write(PathOf(call), stream => stream.Write([.. BitConverter.GetBytes(seconds), .. result]));
        }
    }

    /// <summary>Those in the folders under it too.</summary>
    public void Remove()
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private string PathOf(string call) => Path.Combine(folder, Names.Hash(call));
}
