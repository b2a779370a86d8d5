using System.IO.Hashing;
using System.IO.MemoryMappedFiles;

namespace GameBots.Fuzz;

/// <summary>One target's files under artifacts/fuzz: its corpus, its findings, and a slate that outlives a worker's sudden end.</summary>
internal sealed class Workspace : IDisposable
{
    private const int InputAt = 16;

    private readonly MemoryMappedFile _file;
    private readonly MemoryMappedViewAccessor _slate;

    public Workspace(Target target)
    {
        Corpus = Directory.CreateDirectory(Path.Combine(Root, target.Name, "corpus")).FullName;
        Findings = Directory.CreateDirectory(Path.Combine(Root, target.Name, "findings")).FullName;
        var stream = new FileStream(Path.Combine(Root, target.Name, "slate"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite);
        _file = MemoryMappedFile.CreateFromFile(stream, null, InputAt + Mutator.MaxBytes, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: false);
        _slate = _file.CreateViewAccessor();
    }

    public static string Root { get; } = Checkout.PathTo("artifacts/fuzz");

    public static string Cache { get; } = Path.Combine(Root, "cache");

    public string Corpus { get; }

    public string Findings { get; }

    public long Executions { get => _slate.ReadInt64(0); set => _slate.Write(0, value); }

    public int Edges { get => _slate.ReadInt32(8); set => _slate.Write(8, value); }

    /// <summary>The input that is being run.</summary>
    public byte[] Current
    {
        get
        {
            byte[] input = new byte[_slate.ReadInt32(12)];
            _slate.SafeMemoryMappedViewHandle.ReadSpan(InputAt, input.AsSpan());
            return input;
        }

        set
        {
            _slate.Write(12, value.Length);
            _slate.SafeMemoryMappedViewHandle.WriteSpan<byte>(InputAt, value);
        }
    }

    public void Keep(byte[] input) => File.WriteAllBytes(Path.Combine(Corpus, NameOf(input)), input);

    /// <summary>Takes the input out of the corpus, where it would stop every later run at its start.</summary>
    public void Report(byte[] input, string fault)
    {
        string path = Path.Combine(Findings, NameOf(input));
        File.Delete(Path.Combine(Corpus, NameOf(input)));
        File.WriteAllBytes(path, input);
        File.WriteAllText($"{path}.txt", fault);
        Console.WriteLine($"{Path.GetRelativePath(Checkout.Root, path)}: {fault.Split('\n')[0]}");
    }

    public void Dispose()
    {
        _slate.Dispose();
        _file.Dispose();
    }

    private static string NameOf(byte[] input) => Convert.ToHexStringLower(XxHash3.Hash(input));
}
