using System.IO.Compression;
using System.Text;

namespace GameBots.Protocol.Tests;

public sealed class LogTests
{
    private const string VersionOne = "# gamebots-log 1\n# connect bot=Idle\n< HELLO_BOT\n> READY\n< JOIN {Id A} {Name Zo\\xEB\\n\\\\}\n# act\n";

    private static readonly string[] Entries = ["Note connect bot=Idle", "Received HELLO_BOT", "Sent READY", "Received JOIN {Id A} {Name Zo\u00eb\n\\}", "Note act"];

    [Fact]
    public void Version_1_is_written_as_documented_and_without_the_password()
    {
        var stream = new MemoryStream();
        using (var log = new LogWriter(stream))
        {
            log.Note("connect", "bot=Idle");
            log.Received("HELLO_BOT"u8);
            log.Sent("READY\r\n"u8);
            log.Received(Encoding.Latin1.GetBytes("JOIN {Id A} {Name Zo\u00eb\n\\}"));
            log.Note("act");
            log.Sent("password {PASSWORD secret}"u8);
        }

        Assert.Equal(VersionOne + "> password {PASSWORD ***}\n", Encoding.ASCII.GetString(stream.ToArray()));
    }

    [Theory]
    [InlineData("utf-8", "\n", false)]
    [InlineData("utf-8", "\r\n", true)]
    [InlineData("utf-16", "\r\n", false)]
    [InlineData("utf-16BE", "\n", true)]
    [InlineData("us-ascii", "\r", false)]
    public void A_log_reads_the_same_however_it_was_saved(string encodingName, string lineEnd, bool isZipped)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(VersionOne.Replace("\n", lineEnd) + lineEnd)];

        Assert.Equal(Entries, Read(isZipped ? Zip(bytes) : bytes));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_log_cut_at_any_byte_gives_the_whole_lines_before_the_cut(bool isZipped)
    {
        byte[] bytes = isZipped ? Zip(Encoding.ASCII.GetBytes(VersionOne)) : Encoding.ASCII.GetBytes(VersionOne);
        for (int length = isZipped ? 30 : 2; length <= bytes.Length; length++)
        {
            var entries = Read(bytes[..length]);

            // A cut just after a brace looks like an editor's saving the last line without its end.
            entries.Remove("Received JOIN {Id A}");
            Assert.Equal(Entries.Take(entries.Count), entries);
        }

        Assert.Equal(Entries[..^1], Read(bytes[..^3])[..4]);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \t\n")]
    public void The_last_act_counts_however_its_line_ends(string end) => Assert.Equal(Entries, Read(Encoding.ASCII.GetBytes(VersionOne.TrimEnd() + end)));

    [Fact]
    public void Any_number_of_empty_lines_count_between_bare_lines_and_not_after_them()
    {
        string gap = new('\n', 100_000);

        var entries = Read(Encoding.ASCII.GetBytes($"SHS\n{gap}EHS\n{gap}"));

        Assert.Equal((gap.Length + 2, "Received EHS"), (entries.Count, entries[^1]));
    }

    [Fact]
    public void Bare_lines_keep_a_line_feed_inside_a_name() =>
        Assert.Equal(["Received SHS", "Received JOIN {Name a\nb}", "Received ", "Received EHS"], Read([.. "SHS\r\nJOIN {Name a\nb}\r\n\r\nEHS\r\n"u8]));

    [Theory]
    [InlineData("# gamebots-log 2\n< SHS\n", "test.log:1: ", "newer")]
    [InlineData("# gamebots-log 1\n< SHS\nEHS\n", "test.log:3: ", "no marker")]
    [InlineData("\u007fELF\0\0\u0001\u0002binary", "test.log:1: ", "not a text file")]
    public void A_bad_log_is_refused_with_its_name_line_and_cause(string text, string place, string cause)
    {
        string message = Assert.Throws<InvalidDataException>(() => Read(Encoding.Latin1.GetBytes(text))).Message;

        Assert.StartsWith(place, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void An_endless_line_is_refused() =>
        Assert.Contains("64 KiB", Assert.Throws<InvalidDataException>(() => Read(Zip([.. Enumerable.Repeat((byte)'a', 5_000_000)]))).Message);

    private static List<string> Read(byte[] bytes)
    {
        using var reader = new LogReader(new MemoryStream(bytes), "test.log");
        var entries = new List<string>();
        while (reader.TryRead(out var entry))
        {
            entries.Add($"{entry.Kind} {Encoding.Latin1.GetString(entry.Bytes)}");
        }

        return entries;
    }

    private static byte[] Zip(byte[] bytes)
    {
        var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
        {
            zip.Write(bytes);
        }

        return zipped.ToArray();
    }
}
