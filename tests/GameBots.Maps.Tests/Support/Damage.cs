namespace GameBots.Maps.Tests;

internal static class Damage
{
    /// <summary>Cuts and scrambles a good file. The reader must take each result or refuse it by name, and must refuse some.</summary>
    public static void AssertOnlyClearErrors(byte[] good, string path, Action<byte[]> read, int rounds = 400)
    {
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < rounds; round++)
        {
            byte[] bytes = round % 4 == 0 ? good[..random.Next(good.Length)] : [.. good];
            for (int changes = round % 4; changes > 0; changes--)
            {
                bytes[random.Next(bytes.Length)] = random.Next(2) == 0 ? good[random.Next(good.Length)] : (byte)random.Next(256);
            }

            try
            {
                read(bytes);
            }
            catch (InvalidDataException error)
            {
                Assert.StartsWith(path, error.Message, StringComparison.Ordinal);
                Assert.DoesNotContain(error.Message, char.IsControl);
                refused++;
            }
        }

        Assert.InRange(refused, rounds / 10, rounds);
    }
}
