using System.Text;
using System.Text.Json;
using GameBots.Maps;

namespace GameBots.Hosting.Evaluating;

/// <summary>
/// The file <c>Map.progress.jsonl</c>, from which a run resumes: a header, then one line for each request. It is only ever
/// appended to, so a kill costs the last line at most. While it is open no other run can use the folder for that map.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Extension = ".progress.jsonl";

    private const string FormatName = "gamebots-evaluation";
    private const int Version = 1;
    private const int MaxBytes = 512 * BoundedFile.Megabyte;

    private static readonly JsonSerializerOptions Json = new(JsonOutput.Options)
    {
        WriteIndented = false,
        IgnoreReadOnlyProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly FileStream _file;
    private readonly string _path;

    /// <param name="path">The file, which need not be there yet.</param>
    /// <param name="conditions">All that the results depend on. A file that was made under others is refused.</param>
    public Journal(string path, IReadOnlyDictionary<string, string> conditions)
    {
        _path = path;
        try
        {
            _file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new CommandFailedException($"{path}: another evaluation is writing here. Wait for it, or give --out another folder.", error);
        }

        try
        {
            Resume(conditions);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    /// <summary>What earlier runs have done.</summary>
    public List<Request> Earlier { get; } = [];

    public void Append<T>(T line) => _file.Write(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(line, Json) + "\n"));

    public void Dispose() => _file.Dispose();

    private void Resume(IReadOnlyDictionary<string, string> conditions)
    {
        byte[] bytes = _file.Length <= MaxBytes ? new byte[_file.Length] : throw Unusable(1, "this is too large to be an evaluation's progress");
        _file.ReadExactly(bytes);
        int whole = bytes.AsSpan().LastIndexOfAny((byte)'\n', (byte)'\r') + 1, number = 0;
        bool hasHeader = false;
        foreach (var line in TextFile.Decode(bytes.AsSpan(0, whole)).AsSpan().EnumerateLines())
        {
            number++;
            if (line.IsWhiteSpace())
            {
                continue;
            }

            if (hasHeader)
            {
                Earlier.Add(Parse<Request>(line, number));
            }
            else
            {
                Check(Parse<Header>(line, number), conditions);
                hasHeader = true;
            }
        }

        _file.SetLength(hasHeader ? whole : 0);
        _file.Seek(0, SeekOrigin.End);
        if (!hasHeader)
        {
            Append(new Header(FormatName, Version, conditions));
        }
    }

    private void Check(Header header, IReadOnlyDictionary<string, string> conditions)
    {
        if (header.Format != FormatName || header.Version != Version)
        {
            throw Unusable(1, $"this is version {header.Version} of {BadFile.Quote(header.Format)}, and this release reads version {Version} of {FormatName}");
        }

        foreach (string key in conditions.Keys.Union(header.Conditions.Keys))
        {
            var (then, now) = (header.Conditions.GetValueOrDefault(key, "the default"), conditions.GetValueOrDefault(key, "the default"));
            if (then != now)
            {
                throw Unusable(1, $"these results are for {BadFile.Printable(key)} {BadFile.Quote(then)}, and this run has {BadFile.Quote(now)}");
            }
        }
    }

    private T Parse<T>(ReadOnlySpan<char> line, int number)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(line, Json) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            throw Unusable(number, "this line is damaged");
        }
    }

    private CommandFailedException Unusable(int line, string cause) =>
        new($"{_path}:{line}: {cause}. Give --out another folder, or delete this file to start over.");

    private sealed record Header(string Format, int Version, IReadOnlyDictionary<string, string> Conditions);
}
