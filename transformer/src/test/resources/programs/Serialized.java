package programs;

import java.util.*;
import java.util.function.*;
import java.io.*;

/** Objects that come back from a stream have no owner yet, and join the one that they are stored in. */
public class Serialized implements IntConsumer {
    static class Account implements Serializable {
        long balance;
        int[] history = new int[2];
        List<Integer> log = new ArrayList<>();
    }

    private Account account = new Account();

    public void accept(int n) {
        account.balance += n;
        account.history[n % 2]++;
        account.log.add(n);
        if (n % 4 == 0) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(account);
                account = (Account) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            } catch (IOException | ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }
    }

    public String toString() {
        return account.balance + Arrays.toString(account.history) + account.log
                + ObjectStreamClass.lookup(Account.class).getSerialVersionUID();
    }
}
