using System.Buffers.Binary;
using PureHDF;
using PureHDF.VOL.Native;

namespace GraphDistances.Formats.Arrays;

/// <summary>The variables of a MAT file of version 7.3, which is HDF5 with each array's dimensions reversed.</summary>
internal sealed class Mat73Variables(SourceFile file, NativeFile root)
{
    private const int MatlabHeaderBytes = 512;

    /// <summary>Deflate packs no tighter, so an array that claims more than this many times the file's size is damaged.</summary>
    private const int BestCompression = 1100;

    private readonly Variables variables = new(file);
    private double bytesRead;
    private int objectsRead;

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

    public static bool IsHdf5(byte[] bytes) =>
        bytes.AsSpan().StartsWith(Signature)
        || (bytes.Length > MatlabHeaderBytes && bytes.AsSpan(MatlabHeaderBytes).StartsWith(Signature));

    public static Variables Read(SourceFile file)
    {
        // HDF5 can take an array from any other file. MATLAB never does, and such bytes must not end up in results.
        var namesOtherFile = false;
        BadInputException Elsewhere() => file.Error("some of its values are not in this file, but in another. Save it again.");
        PureHdfInternals.OnOtherFile = () => namesOtherFile = true;
        try
        {
            CheckHeapSizes(file.Bytes, "HEAP\0\0\0\0"u8);
            CheckHeapSizes(file.Bytes, "GCOL\u0001\0\0\0"u8);
            using var root = H5File.Open(new BoundedReads(file.Bytes));
            var reader = new Mat73Variables(file, root);
            reader.ReadGroup(root, "", 0);
            return namesOtherFile ? throw Elsewhere() : reader.variables;
        }
        catch (Exception error) when (error is not BadInputException)
        {
            // PureHDF has no exception of its own for a damaged file.
            const string Damaged = "this MAT 7.3 file (HDF5) is truncated or damaged, or packed in a way that is not read.";
            throw namesOtherFile ? Elsewhere() : file.Error($"{Damaged} Copy it again, or save it with `save -v7`.");
        }
        finally
        {
            PureHdfInternals.OnOtherFile = null;
        }
    }

    /// <summary>A heap's size follows its signature, and PureHDF allocates that much before it reads any of it.</summary>
    private static void CheckHeapSizes(byte[] bytes, ReadOnlySpan<byte> signature)
    {
        ReadOnlySpan<byte> rest = bytes;
        while (rest.IndexOf(signature) is >= 0 and var at)
        {
            rest = rest[(at + signature.Length)..];
            if (BinaryPrimitives.ReadUInt32LittleEndian(rest) > bytes.Length)
            {
                throw new InvalidDataException();
            }
        }
    }

    private static string ClassOf(IH5Object item) =>
        item.AttributeExists("MATLAB_class") ? item.Attribute("MATLAB_class").Read<string>() : "";

    /// <summary>What has no class was not saved as a variable, so nothing says what it is or which way round.</summary>
    private static bool IsPlainVariable(IH5Dataset dataset) =>
        ClassOf(dataset) != "" && !dataset.AttributeExists("MATLAB_object_decode");

    private static bool IsReal(IH5Dataset dataset) =>
        dataset.Type.Class is H5DataTypeClass.FixedPoint or H5DataTypeClass.FloatingPoint
        && !dataset.AttributeExists("MATLAB_empty");

    private void ReadGroup(IH5Group group, string prefix, int depth)
    {
        file.CheckDepth(depth);

        // #refs# and #subsystem# hold the content of cells and of objects.
        foreach (var child in group.Children().Where(child => !child.Name.StartsWith('#')))
        {
            // Groups that link to each other could be walked without end.
            if (++objectsRead > file.Bytes.Length)
            {
                throw file.Damaged();
            }

            var name = prefix + child.Name;
            if (child is IH5Group sparse && sparse.AttributeExists("MATLAB_sparse"))
            {
                ReadSparse(sparse, name);
            }
            else if (child is IH5Group structure)
            {
                ReadGroup(structure, name + ".", depth + 1);
            }
            else if (child is IH5Dataset { Space.Rank: > 0 } dataset && IsPlainVariable(dataset))
            {
                ReadArray(variables, dataset, name);
            }
        }
    }

    private void ReadSparse(IH5Group group, string name)
    {
        // A matrix of zeros has no data.
        if (!group.LinkExists("data") || !IsReal(group.Dataset("data")))
        {
            return;
        }

        var rows = (int)Math.Min(int.MaxValue, group.Attribute("MATLAB_sparse").Read<ulong>());
        var starts = Numbers(group.Dataset("jc"));
        var values = Numbers(group.Dataset("data"));
        variables.Matrices.Add(
            new CompressedMatrix(name, rows, starts.Count - 1, values, Numbers(group.Dataset("ir")), starts, IsByColumns: true)
        );
    }

    private void ReadArray(Variables into, IH5Dataset dataset, string name)
    {
        var size = dataset.Space.Dimensions;
        var rows = (int)Math.Min(int.MaxValue, size[^1]);
        var columns = size.Length == 2 ? (int)Math.Min(int.MaxValue, size[0]) : 1;
        if (rows == columns && rows > Limits.MatrixNodes)
        {
            throw file.Error(Limits.TooManyPairs(rows));
        }

        if (size.Length > 2)
        {
            into.Others.Add($"{name} ({string.Join('×', Enumerable.Reverse(size))})");
        }
        else if (dataset.Type.Class == H5DataTypeClass.Reference)
        {
            CheckSize(dataset);
            into.Texts.Add((name, Array.ConvertAll(dataset.Read<NativeObjectReference1[]>(), ReadCell)));
        }
        else if (IsReal(dataset) && ClassOf(dataset) == "char")
        {
            into.Texts.Add((name, Variables.RowsOf(Numbers(dataset).AsText(), rows, columns)));
        }
        else if (IsReal(dataset))
        {
            into.Matrices.Add(new DenseMatrix(name, rows, columns, Numbers(dataset), IsByColumns: true));
        }
    }

    private string ReadCell(NativeObjectReference1 reference)
    {
        var cell = new Variables(file);
        var content = PureHdfInternals.Target(root, reference) as IH5Dataset;
        if (content is not null && IsReal(content) && content.Space.Dimensions.Contains(1UL))
        {
            ReadArray(cell, content, "");
        }

        return cell.AsCell;
    }

    private BinaryNumbers Numbers(IH5Dataset dataset)
    {
        CheckSize(dataset);
        if (dataset.Type.Size > 1 && PureHdfInternals.IsBigEndian(dataset))
        {
            throw file.Error($"the byte order of '{dataset.Name}' is big-endian, which is not read. Save it with `save -v7`.");
        }

        var kind = 'f';
        if (dataset.Type.Class != H5DataTypeClass.FloatingPoint)
        {
            kind = dataset.Type.FixedPoint.IsSigned ? 'i' : 'u';
        }

        var numbers = new BinaryNumbers(dataset.Read<byte[]>(), kind, dataset.Type.Size, !BitConverter.IsLittleEndian);
        return numbers.IsReadable ? numbers : throw file.Damaged();
    }

    private void CheckSize(IH5Dataset dataset)
    {
        double Bytes(ulong[] size) => size.Aggregate((double)dataset.Type.Size, (product, length) => product * length);
        var chunk = dataset.Layout.Class == H5DataLayoutClass.Chunked ? Bytes(dataset.Layout.Chunks) : 0;
        var bytes = Math.Max(chunk, Bytes(dataset.Space.Dimensions));
        bytesRead += bytes;
        SourceFile.CheckSize(file.Name, bytesRead);
        if (bytes > (double)BestCompression * file.Bytes.Length || dataset.Layout.Class == H5DataLayoutClass.VirtualStorage)
        {
            throw file.Damaged();
        }
    }
}
