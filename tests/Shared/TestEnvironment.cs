using System.Globalization;
using System.Runtime.CompilerServices;

namespace GameBots.Tests;

internal static class TestEnvironment
{
    [ModuleInitializer]
    internal static void Prepare()
    {
        // Tests leave the user's own map cache alone.
        if (Environment.GetEnvironmentVariable("GAMEBOTS_CACHE") is null)
        {
            Environment.SetEnvironmentVariable("GAMEBOTS_CACHE", Checkout.PathTo("artifacts/test-cache"));
        }

        // GAMEBOTS_TEST_CULTURE=cs-CZ runs the suite with decimal commas; tr-TR with the dotless i.
        if (Environment.GetEnvironmentVariable("GAMEBOTS_TEST_CULTURE") is { Length: > 0 } name)
        {
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
    }
}
