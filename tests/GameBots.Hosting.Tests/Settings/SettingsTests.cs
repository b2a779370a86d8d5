using System.Text;
using GameBots.Arena;

namespace GameBots.Hosting.Tests;

public sealed class SettingsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_flag_overrides_the_file_in_any_letter_case()
    {
        var arena = Load("""{ "Arena": { "AirControl": 0.5, /* ours */ "Jitter": 7, }, }""", "arena:JITTER=9").Bind<ArenaOptions>("Arena");
        Assert.Equal((0.5f, 9.0), (arena.AirControl, arena.Jitter));
    }

    [Fact]
    public void A_file_saved_by_Windows_PowerShell_is_read()
    {
        File.WriteAllText(_folder.PathTo("appsettings.json"), "{\r\n\"GameBots\": { \"Port\": 3100 }\r\n}", Encoding.Unicode);
        Assert.Equal(3100, Settings.Load([_folder.Path], []).Bind<GameBotsOptions>("GameBots").Port);
    }

    [Theory]
    [InlineData("Arena:AirControll=1", "Did you mean Arena:AirControl?")]
    [InlineData("Arna:AirControl=1", "The sections are")]
    [InlineData("Arena=1", "Arena is not a setting")]
    [InlineData("Arena:AirControl:X=1", "is not a setting")]
    [InlineData("GameBots:Bots:Idle:Skil=1", "Did you mean GameBots:Bots:Idle:Skill?")]
    [InlineData("Arena:AirControl=0,5", "it must be a number")]
    [InlineData("Arena:AirControl=", "it must be a number")]
    [InlineData("Arena:Repeat=yes", "true or false")]
    [InlineData("GameBots:Bots:Idle:Team=7", "one of Red, Blue, None")]
    public void An_unknown_key_or_a_bad_value_after_set_is_wrong_usage(string assignment, string message) =>
        Assert.Contains(message, Assert.Throws<UsageException>(() => Load("{}", assignment)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_file_in_a_legacy_code_page_is_refused()
    {
        File.WriteAllText(_folder.PathTo("appsettings.json"), "{ \"Mine\": { \"Name\": \"Zo\u00eb\" } }", Encoding.Latin1);
        Assert.EndsWith("Save the file as UTF-8.", Assert.Throws<InvalidDataException>(() => Settings.Load([_folder.Path], [])).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_null_leaves_the_default() => Assert.Equal(3000, Load("""{ "GameBots": { "Port": null } }""").Bind<GameBotsOptions>("GameBots").Port);

    [Fact]
    public void A_bots_own_setting_can_be_set_once_it_is_in_the_file() =>
        Assert.Equal("9", Load("""{ "Medic": { "Caution": 1 } }""", "Medic:Caution=9").Configuration["Medic:Caution"]);

    [Fact]
    public void A_misspelt_key_in_the_file_is_a_warning() =>
        Assert.EndsWith("Did you mean GameBots:Port?", Assert.Single(Load("""{ "GameBots": { "Prt": 1 } }""").Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData("{\n\"GameBots\": {\n\"Password\": secret } }", "appsettings.json:3: this is not valid JSON")]
    [InlineData("""{ "GameBots": { "Port": "abc" } }""", "appsettings.json: GameBots:Port is 'abc'; it must be a whole number.")]
    [InlineData("""{ "A": 1, "a": 2 }""", "duplicate key")]
    [InlineData("[]", "must be an object")]
    public void A_bad_file_is_named_with_its_fault(string text, string message)
    {
        string actual = Assert.Throws<InvalidDataException>(() => Load(text)).Message;
        Assert.Contains(message, actual, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", actual, StringComparison.Ordinal);
    }

    [Fact]
    public void The_checkouts_settings_file_has_only_known_keys() => Assert.Empty(Settings.Load([Checkout.Root], []).Warnings);

    private Settings Load(string json, params string[] assignments)
    {
        _folder.Write("appsettings.json", json);
        return Settings.Load([_folder.Path], assignments);
    }
}
