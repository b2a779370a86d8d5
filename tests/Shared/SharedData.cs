namespace GameBots.Tests;

internal static class SharedData
{
    /// <summary>The path of something under ../shared. Skips the calling test where that folder is absent.</summary>
    public static string PathTo(string relativePath)
    {
        Assert.SkipUnless(Directory.Exists(Path.Combine(Checkout.SharedFolder, "protocol")), "Needs the real maps and the wire reference in ../shared.");
        return Path.GetFullPath(Path.Combine(Checkout.SharedFolder, relativePath));
    }
}
