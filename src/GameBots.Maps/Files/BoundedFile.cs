namespace GameBots.Maps;

internal static class BoundedFile
{
    public const int Megabyte = 1024 * 1024;

    /// <summary>Opens a file that another program may have open too, and refuses it if it is larger than the limit.</summary>
    public static FileStream Open(string path, int maxBytes)
    {
        if (Directory.Exists(path))
        {
            throw new InvalidDataException($"{path}: this is a folder. Name a file.");
        }

        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"{path}: there is no such file.", path);
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (stream.CanSeek && stream.Length > maxBytes)
        {
            stream.Dispose();
            throw TooLarge(path, maxBytes);
        }

        return stream;
    }

    public static byte[] Read(string path, int maxBytes)
    {
        using var stream = Open(path, maxBytes);
        if (stream.CanSeek && stream.Length > 0)
        {
            var bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
            stream.ReadExactly(bytes);
            return bytes;
        }

        // A pipe or a device tells no length.
        using var all = new MemoryStream();
        var chunk = new byte[64 * 1024];
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            all.Write(chunk, 0, all.Length + count <= maxBytes ? count : throw TooLarge(path, maxBytes));
        }

        return all.ToArray();
    }

    private static InvalidDataException TooLarge(string path, int maxBytes)
    {
        string limit = maxBytes >= Megabyte ? $"{maxBytes / Megabyte} MB" : $"{maxBytes} bytes";
        return new InvalidDataException($"{path}: the file is larger than {limit}, the limit for its kind. Check that it is the right file.");
    }
}
